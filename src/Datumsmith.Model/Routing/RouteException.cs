using Datumsmith.Notices;

namespace Datumsmith;

/// <summary>
/// A name is unknown, or no declared route joins two systems. There is never a fallback to a null shift.
/// </summary>
public sealed class RouteException : Exception
{
    /// <summary>An error without a cure.</summary>
    /// <param name="message">The cause.</param>
    public RouteException(string message)
        : this(RouteErrors.BadRequest(message)) { }

    /// <summary>An error whose message has its cures in a host's own words.</summary>
    public RouteException(Notice notice, CureWording wording)
        : base(notice.Describe(wording)) => Notice = notice;

    internal RouteException(Notice notice)
        : this(notice, CureWording.ForRouteRequest) { }

    /// <summary>The cause and its cures as data, for a host to put in its own words.</summary>
    public Notice Notice { get; }
}
