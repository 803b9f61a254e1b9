using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Makes a system of a definition's text, with no YAML on the way.</summary>
internal static class SystemParser
{
    /// <exception cref="RouteException">It cannot be read, or its numbers are not plausible.</exception>
    public static ReferenceSystem Parse(string text)
    {
        try
        {
            var foreign = ForeignText.Read(text, Catalog.BuiltIn);
            Check(foreign.Datum.Ellipsoid);
            return Build(foreign);
        }
        catch (InterchangeException error)
        {
            throw new RouteException(error.Message);
        }
    }

    private static ReferenceSystem Build(ForeignSystem foreign)
    {
        var list = new DefinitionList(Catalog.BuiltIn);
        var (horizontal, vertical) = ForeignText.Build(foreign, Catalog.BuiltIn, list);
        list.Definitions.ForEach(definition => Check(definition, foreign.Datum.Ellipsoid));

        var graph = (list.Definitions.Count == 0 ? Catalog.BuiltIn : Catalog.BuiltIn.With(list.Definitions)).Graph;
        var heights = vertical is null ? null : (VerticalDatumDefinition)graph[vertical];
        return new((SystemDefinition)graph[horizontal], heights, foreign.IsGeocentric)
        {
            HasHeightAxis = foreign.HasHeightAxis,
            Note = list.Doubts.Count == 0 ? null : string.Join(' ', list.Doubts),
        };
    }

    private static void Check(Ellipsoid ellipsoid)
    {
        if (ellipsoid is not { SemiMajorAxis: >= 1 and <= 1e9, InverseFlattening: 0 or (>= 5 and <= 1e9) })
        {
            throw Implausible(
                "the ellipsoid needs a semi-major axis from 1 m, and 1/f of 5 or more, or 0 for a sphere"
            );
        }
    }

    /// <summary>The limits are those of YAML, so that what works here can be imported too.</summary>
    private static void Check(Definition definition, Ellipsoid ellipsoid)
    {
        var (steps, metresPerUnit) = definition switch
        {
            GridDefinition grid => (grid.Steps, grid.MetresPerUnit),
            TransformationDefinition shift => (shift.Steps, 1),
            VerticalDatumDefinition vertical => ([], vertical.MetresPerUnit),
            _ => (default(ValueList<MethodCall>), 1),
        };
        if (metresPerUnit is not (>= 0.001 and <= 2000))
        {
            throw Implausible("its unit should be from 0.001 to 2000 m");
        }

        if (definition is DatumDefinition { PrimeMeridian: not (>= -180 and <= 180) })
        {
            throw Implausible("its prime meridian should be from -180 to 180 deg");
        }

        foreach (var step in steps)
        {
            Check(step, ellipsoid);
        }
    }

    private static void Check(MethodCall call, Ellipsoid ellipsoid)
    {
        if (ellipsoid.Flattening > 1 / call.Spec.LeastInverseFlattening)
        {
            throw Implausible($"{call.Method} needs a flattening under 1/{call.Spec.LeastInverseFlattening}");
        }

        foreach (var parameter in call.Spec.Parameters)
        {
            foreach (var (index, value) in call.Numbers(parameter).Index())
            {
                var range = parameter.QuantityAt(index);
                if (!(value >= range.Least && value <= range.Most))
                {
                    throw Implausible(
                        $"'{parameter.Key}' is {NumberText.Exact(value, range.BaseUnit)}, and should be from "
                            + $"{NumberText.Exact(range.Least)} to {NumberText.Exact(range.Most, range.BaseUnit)}"
                    );
                }
            }
        }
    }

    private static InterchangeException Implausible(string cause) => new($"The definition cannot be used: {cause}.");
}
