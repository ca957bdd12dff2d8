using System.Runtime.CompilerServices;
using EC3Rules.Formulas;
using EC3Rules.Lookups;

namespace EC3Rules.Batch.Compiling;

/// <summary>What compiled code calls. Each gives the traced evaluator's result, to the last bit.</summary>
internal static class Arithmetic
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Minus(double a, double b) => Values.AreClose(a, b) ? 0 : a - b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Plus(double a, double b) => Values.AreClose(a, -b) ? 0 : a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Exceeds(double a, double b) => a > b && !Values.AreClose(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Least(double a, double b) => b < a ? b : a;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greatest(double a, double b) => b > a ? b : a;

    public static object Find(ILookup source, object[] keys, string column) => source.Find(keys, column).Value;

    public static List<object> List(object[] items) => [.. items];
}
