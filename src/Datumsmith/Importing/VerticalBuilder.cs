using Datumsmith.Declarations;
using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>Finds or makes the vertical datum of a foreign system.</summary>
internal sealed class VerticalBuilder(Catalog catalog, ForeignSystem system, DefinitionList list)
{
    /// <summary>Returns its id. The datum is that of the horizontal part.</summary>
    public string Build(ForeignVertical foreign, string datum)
    {
        var wanted = new VerticalDatumDefinition("")
        {
            Name = foreign.Name,
            MetresPerUnit = Feet.Unrounded(foreign.MetresPerUnit),
            IsDepth = foreign.IsDepth,
            Source = system.Source,
        };
        if (foreign.IsEllipsoidal)
        {
            return AddWithGeoid(wanted, datum, HeightMethods.LevelGeoid.Call(0.0), accuracy: 0);
        }

        if (foreign.Geoid is { } geoid)
        {
            var positions = foreign.GeoidDatum is not { } named
                ? datum
                : CatalogMatch.Datum(catalog, named)?.Id
                    ?? throw new InterchangeException(
                        $"The geoid is on '{named.Name}', which is not in the catalog. Import that first."
                    );
            return AddWithGeoid(wanted, positions, geoid, accuracy: null);
        }

        var family = Known(foreign);
        if (
            family.Find(known =>
                known.IsDepth == wanted.IsDepth && Math.Abs(known.MetresPerUnit - wanted.MetresPerUnit) < 1e-11
            ) is
            { } same
        )
        {
            list.Notes.Add($"The heights are on {same.Id}.");
            return same.Id;
        }

        var id = Add(wanted with { Base = family.Select(known => known.Base ?? known.Id).FirstOrDefault() });
        if (family.Count == 0)
        {
            list.AddDoubts($"The vertical datum {id} is not known, so its heights can be kept but not changed.");
        }

        return id;
    }

    private List<VerticalDatumDefinition> Known(ForeignVertical foreign)
    {
        var own = catalog
            .Definitions.OfType<VerticalDatumDefinition>()
            .Where(known => known.IsProjects && known.Name == foreign.Name);
        return [.. own, .. new RegisterMatch(catalog).Verticals(foreign)];
    }

    private string Add(VerticalDatumDefinition vertical) =>
        list.Add(vertical with { Id = list.NewId(vertical.Name!, IdMaker.LongestForDatum) });

    private string AddWithGeoid(VerticalDatumDefinition vertical, string datum, MethodCall geoid, double? accuracy)
    {
        var id = Add(vertical with { Parent = datum });
        list.Add(
            new TransformationDefinition(list.Free($"{datum}To{id}"), datum, id, [geoid], accuracy)
            {
                IsDefault = true,
                Source = system.Source,
            }
        );
        return id;
    }
}
