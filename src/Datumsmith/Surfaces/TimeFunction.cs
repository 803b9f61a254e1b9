using System.Globalization;
using System.Text.Json;

namespace Datumsmith.Surfaces;

/// <summary>
/// One of the six time functions of the deformation master-file format, as a function of the decimal year. Each is held as
/// pieces that are lines or decays, so that lanes can follow it without a branch.
/// </summary>
internal sealed class TimeFunction
{
    private const double Always = double.NegativeInfinity;

    /// <summary>In order. Each lasts until the next starts, and the first has always held.</summary>
    private readonly Piece[] _pieces;

    private TimeFunction(params Piece[] pieces)
    {
        _pieces = pieces;
        var first = Array.FindIndex(pieces, piece => !piece.IsZero);
        var last = Array.FindLastIndex(pieces, piece => !piece.IsZero);
        Start = first < 0 ? double.PositiveInfinity : pieces[first].Start;
        End = last + 1 < pieces.Length ? pieces[last + 1].Start : double.PositiveInfinity;
    }

    /// <summary>It is zero before this.</summary>
    public double Start { get; }

    /// <summary>It is zero from this on.</summary>
    public double End { get; }

    public static double Epoch(JsonElement element, string name) =>
        Epochs.Of(
            DateTimeOffset.Parse(element.Text(name), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal)
        );

    public static TimeFunction Read(JsonElement function)
    {
        var type = function.Text("type");
        if (type == "constant")
        {
            return new(new Piece(Always, Value: 1));
        }

        var parameters = function.Member("parameters");
        return type switch
        {
            "velocity" => new(new Piece(Always, Value: 0, Anchor: Epoch(parameters, "reference_epoch"), Slope: 1)),
            "step" => new(new Piece(Always, Value: 0), new Piece(Epoch(parameters, "step_epoch"), Value: 1)),
            "reverse_step" => new(new Piece(Always, Value: -1), new Piece(Epoch(parameters, "step_epoch"), Value: 0)),
            "piecewise" => Piecewise(parameters),
            "exponential" => Exponential(parameters),
            _ => throw new FormatException($"the time function '{type}' is unknown."),
        };
    }

    [MethodImpl(HotLoop)]
    public T At<T>(in T epoch)
        where T : struct, ILane<T>
    {
        T factor = 0;
        foreach (ref readonly var piece in _pieces.AsSpan())
        {
            T years = epoch - piece.Anchor;
            var own = T.Fma(years, piece.Slope, piece.Value);
            if (piece.Decay != 0)
            {
                own = T.Fma(Exp(years * (-1 / piece.Relaxation)), piece.Decay, own);
            }

            factor = T.IfLess(epoch, piece.Start, factor, own);
        }

        return factor;
    }

    private static TimeFunction Exponential(JsonElement parameters)
    {
        double start = Epoch(parameters, "reference_epoch");
        double relaxation = parameters.Number("relaxation_constant");
        var end = string.IsNullOrEmpty(parameters.OptionalText("end_epoch"))
            ? double.MaxValue
            : Epoch(parameters, "end_epoch");
        double before = parameters.Number("before_scale_factor");
        double initial = parameters.Number("initial_scale_factor");
        var final = parameters.Number("final_scale_factor");
        if (relaxation <= 0)
        {
            throw new FormatException("relaxation_constant is not positive.");
        }

        // f = final + (initial - final) exp(-(t - start) / relaxation), which stays as it is after the end.
        var decay = new Piece(start, final, Anchor: start, Decay: initial - final, Relaxation: relaxation);
        var atEnd = final + (decay.Decay * Math.Exp((start - end) / relaxation));
        return new(new Piece(Always, before), decay, new Piece(Math.Max(start, end), atEnd));
    }

    private static TimeFunction Piecewise(JsonElement parameters)
    {
        Knot[] knots =
        [
            .. parameters.Items("model").Select(knot => new Knot(Epoch(knot, "epoch"), knot.Number("scale_factor"))),
        ];
        if (knots.Length == 0 || knots.Zip(knots.Skip(1)).Any(pair => pair.First.Epoch > pair.Second.Epoch))
        {
            throw new FormatException("a piecewise function's epochs are missing or out of order.");
        }

        // Beyond its knots, a linear function carries on the nearest piece.
        var lines = knots.Zip(knots.Skip(1), Line).ToArray();
        var before = Beyond(parameters, "before_first", knots[0], lines.FirstOrDefault().Slope);
        var after = Beyond(parameters, "after_last", knots[^1], lines.LastOrDefault().Slope);
        return new([before with { Start = Always }, .. lines, after]);
    }

    /// <summary>Two knots at one epoch are a jump, and the piece after them takes over at once.</summary>
    private static Piece Line(Knot a, Knot b) =>
        new(
            a.Epoch,
            a.Factor,
            Anchor: a.Epoch,
            Slope: a.Epoch == b.Epoch ? 0 : (b.Factor - a.Factor) / (b.Epoch - a.Epoch)
        );

    private static Piece Beyond(JsonElement parameters, string name, Knot knot, double slope) =>
        parameters.Text(name) switch
        {
            "zero" => new(knot.Epoch, Value: 0),
            "constant" => new(knot.Epoch, knot.Factor),
            "linear" => new(knot.Epoch, knot.Factor, Anchor: knot.Epoch, slope),
            var other => throw new FormatException($"{name} is '{other}'."),
        };

    /// <summary>From its start on: value + slope (t - anchor) + decay exp(-(t - anchor) / relaxation).</summary>
    private readonly record struct Piece(
        double Start,
        double Value,
        double Anchor = 0,
        double Slope = 0,
        double Decay = 0,
        double Relaxation = 1
    )
    {
        public bool IsZero => Value == 0 && Slope == 0 && Decay == 0;
    }

    private readonly record struct Knot(double Epoch, double Factor);
}
