namespace Datumsmith;

/// <summary>How much a notice matters.</summary>
public enum NoticeSeverity
{
    /// <summary>The result is as good as is stated, and there is more to know.</summary>
    Note,

    /// <summary>The result may be worse than it looks, or is not what was asked for.</summary>
    Warning,

    /// <summary>There is no result.</summary>
    Error,
}

/// <summary>One fact of a notice, for a program.</summary>
/// <param name="Name">Such as transformation or metres.</param>
/// <param name="Value">A string or a double.</param>
public sealed record NoticeFact(string Name, object Value);

/// <summary>Something that a route's user should be told.</summary>
public sealed record Notice
{
    /// <param name="code">Its kind.</param>
    /// <param name="severity">How much it matters.</param>
    /// <param name="parts">Its text in pieces: each is a string, or a cure that the host words.</param>
    internal Notice(string code, NoticeSeverity severity, params object[] parts)
    {
        Code = code;
        Severity = severity;
        Parts = [.. parts];
    }

    /// <summary>Its kind, which is one of <see cref="NoticeCodes"/> and never changes.</summary>
    public string Code { get; }

    /// <summary>How much it matters.</summary>
    public NoticeSeverity Severity { get; }

    /// <summary>The names and figures in its text.</summary>
    public ValueList<NoticeFact> Facts { get; internal init; }

    /// <summary>What can be done about it. Each is enough on its own.</summary>
    public ValueList<Cure> Cures => [.. Parts.SelectMany(CuresIn)];

    /// <summary>Its text, with each cure as members of the request that it answers.</summary>
    public string Message => Describe(Wording ?? CureWording.ForRouteRequest);

    /// <summary>The words of its request, if that is no <see cref="RouteRequest"/>.</summary>
    internal CureWording? Wording { get; init; }

    private ValueList<object> Parts { get; }

    /// <summary>Its text, with each cure in a host's own terms.</summary>
    public string Describe(CureWording wording) =>
        string.Concat(
            Parts.Select(part =>
                part as string ?? string.Join(", with ", CuresIn(part).Select(wording.Words).OfType<string>())
            )
        );

    /// <inheritdoc/>
    public override string ToString() => Message;

    /// <summary>The same with one more sentence.</summary>
    internal Notice FollowedBy(string sentence)
    {
        var gap = Message.Contains('\n') ? "\n" : " ";
        return new(Code, Severity, [.. Parts, gap + sentence]) { Facts = Facts, Wording = Wording };
    }

    private static IEnumerable<Cure> CuresIn(object part) =>
        part switch
        {
            Cure one => [one],
            ValueList<Cure> several => several,
            _ => [],
        };
}
