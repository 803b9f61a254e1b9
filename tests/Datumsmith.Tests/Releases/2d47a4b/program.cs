using System;
using System.Globalization;
using System.Linq;
using Datumsmith;
using Datumsmith.Australia;
using Datumsmith.World;
using Stored.Fitted;
using Stored.Maps;
using Stored.Quarry;

static void Show(string name, params double[] values) =>
    Console.WriteLine($"{name}: {string.Join(" ", values.Select(value => value.ToString("F4", CultureInfo.InvariantCulture)))}");

// Imported types, and routes between them.
var dutch = AmersfoortRdNew.Unprojection.Then(AmersfoortToWgs84.Instance).Then(WebMercator.Projection).Apply(new(121000, 487000));
Show("imports", dutch.Easting, LongIslandToWeb.Transform(new(988000, 212000)).Easting, WellsToWeb.Transform(Geographic<Nad27>.FromDegrees(30.27, -97.74)).Northing);
var fix = Geographic<Itrf2020>.FromDegrees(51, 10, 150);
Show("epochs", FixToUtm32.Transform(fix, 2024.5).Easting, FixToUtm32.At(new DateOnly(2024, 7, 2)).Apply(fix).Northing);
Show("no epoch", FixToOntario.Transform(Geographic<Itrf2020>.FromDegrees(43.65, -79.38, 60)).Easting);

// This route asked for an epoch. Its numbers were wrong, so only the calls are held.
var mark = Geographic<CsrsV2>.FromDegrees(46.8, -71.2);
Projected<Quebec>[] placed = [CsrsV2ToQuebec.Transform(mark, 2010.0), CsrsV2ToQuebec.Transform(mark, new DateOnly(2010, 1, 1)), CsrsV2ToQuebec.At(new DateOnly(2010, 1, 1)).Apply(mark)];
CsrsV2ToQuebec.Transform([mark], placed, [2010.0]);
Console.WriteLine($"calls: {placed.Length}");

// A calibration, and a covariance.
var site = Gda2020ToQuarry.Transform(Geographic<Gda2020>.FromDegrees(-33.4, 149.6, 700));
Show("calibration", site.Easting, site.Northing, site.Height);
var uncertain = Gda2020ToQuarry.Route.Propagate(new(-33.4, 149.6, 700, Covariance.FromDeviations(0.01, 0.01, 0.02)));
Show("uncertainty", uncertain.Covariance.EastDeviation, uncertain.Covariance.UpDeviation, FittedSeven.Route.Accuracy!.Value);

// The register's finders.
Catalog catalog = Catalog.BuiltIn;
var texas = new Area(South: 29, North: 31, West: -100, East: -96);
Route regional = catalog.FindRoute("EPSG:4267", "Wgs84", texas);
Console.WriteLine($"area: {regional.Via.Single().Epsg} {regional.Accuracy} {catalog.FindRoute(regional.To, regional.From, regional.Via).Operations.Single().IsReversed}");
Console.WriteLine($"best: {catalog.FindBestRoute("EPSG:4267", "Nad83", texas).Files.Single().Names[0]}");
Console.WriteLine($"by test: {catalog.FindBestRoute(regional.From, catalog.FindSystem("Nad83"), area => area.Contains(30, -98)).Via.Single().Epsg}");
Console.WriteLine($"notes: {catalog.FindRoute("EPSG:2400", "Wgs84").Notes.Single()}");
Console.WriteLine($"listing: {catalog.GridsAt(46.95, 7.44).Any(grid => grid.Code == "EPSG:2056")} {catalog.SearchRegister("EPSG:28992").Single().Id}");
Route dated = catalog.FindRoute("Itrf2020", "EPSG:25832").At(2024.5);
Show("dated", dated.Transform(51, 10, 150).First, dated.TransformBox(10, 51, 11, 52).North);

// Text.
var parsed = Geographic<Gda94>.Parse("33°51'36\"S 151°12'00\"E", CultureInfo.InvariantCulture);
Console.WriteLine($"text: {Mga94Zone56.Project(parsed).ToString("F2", CultureInfo.InvariantCulture)}");
