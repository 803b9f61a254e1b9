namespace Datumsmith.Routing;

/// <summary>A chain that is held against others. Its fault by a rule is worked out only when a comparison gets so far.</summary>
/// <param name="criteria">What is asked for.</param>
/// <param name="legs">The chain.</param>
/// <param name="isWhole">Whether it reaches from one end to the other.</param>
internal sealed class Contender(Criteria criteria, IReadOnlyList<Operation> legs, bool isWhole)
{
    private readonly double[] _faults = new double[RouteRules.Rules.Length];
    private int _known;

    public IReadOnlyList<Operation> Legs => legs;

    /// <summary>Whether the first rule that tells the two apart prefers this one.</summary>
    public bool Beats(Contender other)
    {
        for (var rule = 0; rule < RouteRules.Rules.Length; rule++)
        {
            if (Fault(rule) != other.Fault(rule))
            {
                return Fault(rule) < other.Fault(rule);
            }
        }

        return false;
    }

    private double Fault(int index)
    {
        if (index == _known)
        {
            var rule = RouteRules.Rules[index];
            _faults[_known++] = isWhole || !rule.NeedsWholeChain ? rule.Fault(criteria, legs) : 0;
        }

        return _faults[index];
    }
}
