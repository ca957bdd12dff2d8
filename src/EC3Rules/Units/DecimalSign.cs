namespace EC3Rules.Units;

/// <summary>The sign with which figures are printed. It follows the call, as a culture does, but never the machine's settings.</summary>
internal static class DecimalSign
{
    private static readonly AsyncLocal<bool> IsComma = new();

    public static string In(string digits) => IsComma.Value ? digits.Replace('.', ',') : digits;

    public static T With<T>(bool comma, Func<T> print)
    {
        var outer = IsComma.Value;
        IsComma.Value = comma;
        try
        {
            return print();
        }
        finally
        {
            IsComma.Value = outer;
        }
    }
}
