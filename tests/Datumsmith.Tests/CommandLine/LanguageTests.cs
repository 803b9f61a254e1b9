using System.Text;

namespace Datumsmith.Tests.CommandLine;

/// <summary>Headings in other languages, and the systems that headings and titles name.</summary>
public class LanguageTests
{
    [Theory]
    [InlineData("Coordenada Norte;Coordenada Este;Cota")]
    [InlineData("Norte (m);Leste (m);Elevação")]
    [InlineData("Nord;Est;Altitude NGF")]
    [InlineData("Hochwert;Rechtswert;Höhe NHN")]
    [InlineData("H;R;Normalhöhe")]
    [InlineData("Coordinata Nord;Coordinata Est;Quota")]
    [InlineData("Y-coördinaat;X-coördinaat;Maaiveld")]
    [InlineData("Nord;Øst;Kote")]
    [InlineData("N;Ö;RL")]
    [InlineData("Pohjoiskoordinaatti;Itäkoordinaatti;Korko")]
    [InlineData("P;M;Cota")]
    [InlineData("北坐标;东坐标;高程（米）")]
    [InlineData("Y座標;X座標;標高")]
    public void A_grids_headings_and_its_level_are_understood(string header)
    {
        var result = Tool.Run("transform --from Mga94Zone56 --to Mga2020Zone56", $"id;{header}\nA;6252000;334000;25\n")
            .Succeeded()
            .SaysNothingOf("not understood");
        result.Numbers("A", ';').Near(0.001, 334000.478, 6252001.415, 25);
    }

    [Theory]
    [InlineData("Longitud;Latitud;Altura elipsoidal")]
    [InlineData("Longitude (degrés);Latitude (degrés);Hauteur ellipsoïdale")]
    [InlineData("Geographische Länge (Grad);Geographische Breite (Grad);Höhe")]
    [InlineData("Longitudine;Latitudine;Altezza")]
    [InlineData("Lengtegraad;Breedtegraad;Hoogte")]
    [InlineData("Lengdegrad;Breddegrad;Høyde")]
    [InlineData("Pituusaste;Leveysaste;Korkeus")]
    [InlineData("経度;緯度;楕円体高")]
    [InlineData("经度（度）;纬度（度）;大地高")]
    public void Latitude_longitude_and_height_are_understood(string header) =>
        Assert.Equal(
            ["id;latitude;longitude;height", "A;-33.500000000;151.250000000;25.0000"],
            Tool.Run("transform --from Wgs84 --to Wgs84", $"id;{header}\nA;151.25;-33.5;25\n").Succeeded().Lines
        );

    [Theory]
    [InlineData(932, "点名,緯度,経度", "東京")]
    [InlineData(936, "点名,纬度,经度", "北京")]
    public void A_table_in_an_east_asian_code_page_is_read_and_stays_in_it(int page, string header, string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page);
        Tool.Run(
                "transform --from Wgs84 --to Wgs84",
                encoding.GetBytes($"{header}\n{name},35.5,139.25\n"),
                out var output
            )
            .Succeeded();
        Assert.Equal($"点名,latitude,longitude\n{name},35.500000000,139.250000000\n", encoding.GetString(output));
    }

    [Theory]
    [InlineData("x,y,Breite,Länge", "151.25,-33.5,3,4")]
    [InlineData("lon,lat,Est,Elevation est", "151.25,-33.5,3,4")]
    public void An_everyday_word_displaces_no_coordinate(string header, string cells) =>
        Tool.Run("transform --from Wgs84 --to Wgs84", $"id,{header}\nA,{cells}\n")
            .Succeeded()
            .Numbers("A")
            .Near(0, -33.5, 151.25, 3, 4);

    // swisstopo's own origin, in Bern.
    [Theory]
    [InlineData("Y,X")]
    [InlineData("X,Y")]
    public void Swiss_letters_are_read_either_way(string header) =>
        Tool.Run("transform --from EPSG:21781 --to EPSG:4149", $"id,{header}\nA,600000,200000\n")
            .Succeeded()
            .Numbers("A")
            .Near(1e-7, 46.95240556, 7.43958333);

    [Theory]
    [InlineData("E_GDA2020,N_GDA2020", "names Gda2020")]
    [InlineData("Easting (AMG 84),Northing", "names Amg84")]
    [InlineData("MGA55 E,MGA55 N", "names zone 55")]
    [InlineData("Coordinates on GDA 2020\nE,N", "the title 'Coordinates on GDA 2020' names Gda2020")]
    [InlineData("# EPSG:7856\nE,N", "names epsg 7856")]
    public void Another_system_is_a_warning(string header, string words) =>
        Tool.Run("transform --from Mga94Zone56 --to Wgs84", $"{header}\n334000,6252000\n")
            .Succeeded()
            .Says("warning:", words);

    [Theory]
    [InlineData("MGA94 Easting,MGA94 Northing,Datum", "GDA 1994")]
    [InlineData("Job 12, MGA94 zone 56, from AGD66\nE,N,Datum", "24.12.2026")]
    [InlineData("E,N,EPSG", "28356")]
    public void The_sources_own_name_is_none(string header, string cell) =>
        Tool.Run("transform --from Mga94Zone56 --to Gda94", $"{header}\n334000,6252000,{cell}\n")
            .Succeeded()
            .SaysNothingOf("warning")
            .SaysNothingOf("not understood");
}
