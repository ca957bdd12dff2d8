using EC3Rules.Formulas;

namespace EC3Rules.Evaluation;

/// <summary>Finds the load at which the highest utilisation first reaches 1.</summary>
internal static class CapacitySearch
{
    private const double Growth = 1.25;
    private const int MostSteps = 150;
    private const int Halvings = 36;

    /// <summary>Null if no load is small enough to pass, or none is large enough to fail.</summary>
    public static double? Find(Func<double, double> utilisationAt, double start)
    {
        bool Holds(double load) => Values.Compare(utilisationAt(load), 1) <= 0;

        // It climbs from below in small steps, because a change of class can make the utilisation jump.
        var passing = start / 1000;
        if (!Holds(passing))
            return null;
        for (var step = 0; Holds(passing * Growth); step++, passing *= Growth)
        {
            if (step == MostSteps)
                return null;
        }
        var failing = passing * Growth;
        var ifLinear = failing / utilisationAt(failing);
        if (ifLinear >= passing && Values.Compare(utilisationAt(ifLinear), 1) == 0)
            return ifLinear;
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = (passing + failing) / 2;
            (passing, failing) = utilisationAt(middle) <= 1 ? (middle, failing) : (passing, middle);
        }
        return passing;
    }
}
