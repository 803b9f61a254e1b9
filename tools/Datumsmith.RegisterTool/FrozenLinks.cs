using Datumsmith.Declarations;
using Datumsmith.Importing;
using Datumsmith.Interchange;
using Datumsmith.Registry;
using Datumsmith.Routing;

namespace Datumsmith.RegisterTool;

/// <summary>The way from ITRF2014 to a datum that is some ITRF at one epoch.</summary>
internal sealed record FrozenLink(string Datum, string Name, double Accuracy, string Area, MethodCall[] Steps);

/// <summary>
/// Gives each frozen datum a way from ITRF2014, unless its agency has published one that depends on time.
/// </summary>
internal static class FrozenLinks
{
    /// <summary>In metres: how well such a datum's control agrees with its frame, where EPSG does not say.</summary>
    private const double UsualAccuracy = 0.05;

    /// <param name="register">Has the datums, the judgements and EPSG's own transformations.</param>
    public static IEnumerable<FrozenLink> In(Register register)
    {
        var timed = register
            .Transformations.Rows.Where(row =>
                row is { Refusal: null, IsDeprecated: false }
                && RegisterKey.Epsg(row.Key) > 0
                && row["steps"].Length > 0
            )
            .Where(row => StepText.ReadAll(row["steps"]).Any(step => step.Spec.IsTimed))
            .ToList();
        foreach (
            var judgement in register.Judgements.SelectMany(each => each).Where(each => each.Kind == Judgement.Frozen)
        )
        {
            if (timed.Exists(row => row["from"] == judgement.Key || row["to"] == judgement.Key))
            {
                continue;
            }

            var datum = register.Datums.Find(judgement.Key)!;
            var frame = register.Datums.Find(judgement.Values[0])!;
            var epoch = judgement.Number(1);
            yield return new(
                datum.Key,
                $"ITRF2014 to {datum.Name}, which is {frame.Name} at {judgement.Values[1]}, "
                    + "by the built-in model of motion",
                judgement.Values.Length > 2 ? judgement.Number(2) : UsualAccuracy,
                datum["area"],
                frame.Key == RegisterKey.Itrf2014
                    ? [TimedMethods.MotionTo(epoch)]
                    : [TimedMethods.MotionTo(epoch), ToFrame(register, timed, frame.Key, epoch)]
            );
        }
    }

    /// <summary>The IERS's set from ITRF2014 to another frame, as it is at one epoch.</summary>
    private static MethodCall ToFrame(Register register, List<RegisterRow> timed, string frame, double epoch)
    {
        var row = timed.First(row =>
            DatumGraph.Pair(row["from"], row["to"]) == DatumGraph.Pair(frame, RegisterKey.Itrf2014)
            && register.AreaOf(row)!.Width >= 360
        );
        var set = StepText.Read(row["steps"]);
        var years = epoch - set.Number(HelmertKeys.ReferenceEpoch);

        // Its parameters are parts in a billion, so changing their signs inverts it to a nanometre.
        var sign = row["to"] == frame ? 1 : -1;
        var values = HelmertSets
            .PositionVector(set)
            .Zip(FrameRates.In(set).Values, (value, rate) => Math.Round(sign * (value + (rate * years)), 9) + 0.0);
        return HelmertSets.FromValues([.. values]);
    }
}
