using Datumsmith.Importing;
using Datumsmith.Methods;
using Datumsmith.Routing;
using Datumsmith.Surfaces;

namespace Datumsmith.Interchange.Exporting;

/// <summary>Writes PROJ strings and pipelines, from the forms that the methods' declarations give.</summary>
internal static class ProjWriter
{
    private const string ToRadians = "+proj=unitconvert +xy_in=deg +xy_out=rad";
    private const string ToDegrees = "+proj=unitconvert +xy_in=rad +xy_out=deg";
    private const string Inverted = "+inv ";

    public static string System(
        DatumDefinition datum,
        GridDefinition? grid,
        MethodCall? shift,
        bool isGeocentric = false
    )
    {
        var method = grid is null
            ? $"+proj={(isGeocentric ? "geocent" : "longlat")} {Shape(datum.Ellipsoid)}"
            : Step(new(grid.Steps[0], datum.Ellipsoid), file: null);
        return System(method, datum, grid, shift);
    }

    /// <summary>A datum's places with other angles, as about a rotated pole.</summary>
    public static string Converted(DatumDefinition datum, MethodCall conversion, MethodCall? shift) =>
        System(
            $"{Step(new(conversion, datum.Ellipsoid), file: null)} {Shape(datum.Ellipsoid)}",
            datum,
            grid: null,
            shift
        );

    public static string Pipeline(Route route, double? epoch = null)
    {
        List<string> steps = epoch is { } year ? [$"+proj=set {Key("v_4", year)}"] : [];
        if (route.From.IsGeographic)
        {
            steps.Add(ToRadians);
        }

        foreach (var stage in route.Stages)
        {
            if (stage.KeepsPosition)
            {
                throw new InterchangeException(
                    "A PROJ pipeline cannot express a change of height on another datum than the route's."
                );
            }

            var inner = stage.Steps.SelectMany(step => Steps(step, route.Catalog.Surfaces));
            steps.AddRange(stage.KeepsHeight ? ["+proj=push +v_3", .. inner, "+proj=pop +v_3"] : inner);
        }

        if (route.To.IsGeographic)
        {
            steps.Add(ToDegrees);
        }

        return string.Join(" +step ", steps.Prepend("+proj=pipeline"));
    }

    private static string System(string method, DatumDefinition datum, GridDefinition? grid, MethodCall? shift)
    {
        List<string> words = [method];
        if (datum.PrimeMeridian != 0)
        {
            words.Add(Key("pm", datum.PrimeMeridian));
        }

        if (shift is not null)
        {
            words.Add(
                "+towgs84="
                    + string.Join(',', HelmertSets.PositionVector(shift).Select(value => NumberText.Exact(value)))
            );
        }

        if (grid is not null)
        {
            words.Add(grid.MetresPerUnit == 1 ? "+units=m" : Key("to_meter", grid.MetresPerUnit));
            if (grid.Westing || grid.Southing)
            {
                words.Add($"+axis={(grid.Westing ? 'w' : 'e')}{(grid.Southing ? 's' : 'n')}u");
            }
        }

        words.Add("+no_defs");
        return string.Join(' ', words);
    }

    /// <summary>One method, between the steps that lead to and from the coordinates that PROJ runs it on.</summary>
    private static IEnumerable<string> Steps(StepPlan plan, SurfaceStore surfaces)
    {
        var call = plan.Call;
        var form = FormOf(call);
        var step =
            call.Inverse && form.Inverse == ProjInverse.AsAffine
                ? HelmertAsAffine(call)
                : Step(plan, FileOf(plan, surfaces));
        step = form.IsOtherWay ? Invert(step) : step;
        string[] steps = form.Space switch
        {
            ProjSpace.Geocentric =>
            [
                $"+proj=cart {Shape(plan.Source)}",
                step,
                $"{Inverted}+proj=cart {Shape(plan.Target)}",
            ],
            ProjSpace.Degrees => [ToDegrees, step, ToRadians],
            _ => [step],
        };
        var asRun = call.Inverse ? Enumerable.Reverse(steps).Select(Invert) : steps;
        return plan.Epoch is { } held
            ? ["+proj=push +v_4", $"+proj=set {Key("v_4", held)}", .. asRun, "+proj=pop +v_4"]
            : asRun;
    }

    private static string Invert(string step) =>
        step.StartsWith(Inverted, StringComparison.Ordinal) ? step[Inverted.Length..] : Inverted + step;

    private static ProjForm FormOf(MethodCall call)
    {
        var form = Array.Find(call.Spec.Proj, form => form.Fits(call));
        if (form is null || (call.Inverse && form.Inverse == ProjInverse.None))
        {
            var what = call.Inverse ? "the exact inverse of the method" : "the method";
            throw new InterchangeException(
                $"PROJ has no equivalent of {what} '{call.Method}'. "
                    + "A horizontal route can be sampled with the ntv2 format instead."
            );
        }

        return form;
    }

    /// <summary>One method in its published direction.</summary>
    private static string Step(StepPlan plan, string? file)
    {
        var call = plan.Call;
        var form = FormOf(call);
        if (!form.Suits(plan.Source))
        {
            throw new InterchangeException(
                $"+proj={form.Name} can be written only for a sphere: {form.OnlyOnSphere}. Export it as wkt."
            );
        }

        List<string> words = [$"+proj={form.Name}"];

        // A step between two ellipsoids starts from the first, unless it is handed geocentric coordinates.
        if (call.Spec.Ellipsoids == Ellipsoids.SourceAndTarget && form.Space != ProjSpace.Geocentric)
        {
            words.Add(Shape(plan.Source));
        }
        words.AddRange(form.ParametersOf(call).Select(parameter => Key(parameter.Name, parameter.ValueIn(call))));
        if (form.Derived is not null)
        {
            words.AddRange(form.Derived(call, plan.Source, plan.Target).Select(Key));
        }

        if (form.Marker is not null)
        {
            words.Add($"+{form.Marker}");
        }

        if (form.FileKey is not null)
        {
            words.Add($"+{form.FileKey}={file}");
        }

        if (call.Has(ParameterSpec.Convention))
        {
            words.Add("+convention=" + call.Word(ParameterSpec.Convention).Replace('-', '_'));
        }

        if (call.Spec.Ellipsoids == Ellipsoids.Source)
        {
            words.Add(Shape(plan.Source));
        }

        if (form.Ending is not null)
        {
            words.Add(form.Ending);
        }

        return string.Join(' ', words);
    }

    /// <summary>PROJ finds a published file by its name, but a user's own only by its path.</summary>
    private static string? FileOf(StepPlan plan, SurfaceStore surfaces)
    {
        if (!plan.Call.HasFile)
        {
            return null;
        }

        var names = plan.Call.FileNames;
        var own = plan.Folder is null ? null : new SurfaceFile(surfaces, plan.Folder, names).Locate();
        var path = own ?? names[0];
        return path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;
    }

    private static string HelmertAsAffine(MethodCall call)
    {
        var seven = HelmertSets.PositionVector(call);
        var move = Displacement.Of(
            seven.AsSpan(0, 3),
            seven.AsSpan(3, 3),
            seven[6],
            RotationConvention.PositionVector,
            HelmertSets.PivotOf(call)
        );
        ProjValue[] values =
        [
            new("s11", 1 + move.Xx),
            new("s12", move.Xy),
            new("s13", move.Xz),
            new("s21", move.Yx),
            new("s22", 1 + move.Yy),
            new("s23", move.Yz),
            new("s31", move.Zx),
            new("s32", move.Zy),
            new("s33", 1 + move.Zz),
            new("xoff", move.Tx),
            new("yoff", move.Ty),
            new("zoff", move.Tz),
        ];
        return "+proj=affine " + string.Join(' ', values.Select(Key));
    }

    private static string Shape(Ellipsoid ellipsoid) =>
        ellipsoid.InverseFlattening == 0
            ? Key("R", ellipsoid.SemiMajorAxis)
            : $"{Key("a", ellipsoid.SemiMajorAxis)} {Key("rf", ellipsoid.InverseFlattening)}";

    private static string Key(ProjValue value) => Key(value.Key, value.Value);

    private static string Key(string name, double value) => $"+{name}={NumberText.Exact(value)}";
}
