namespace Datumsmith.Tests.Clouds;

// The right values are those of PROJ's cs2cs.
public sealed class CloudTests : IDisposable
{
    private const string Precious = "precious";

    private static readonly int[] Mga94 = [1024, 1, 3072, 28356];

    private readonly TempFolder _folder = new();

    private string Output => _folder["out.las"];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(0, "", 24.905)]
    [InlineData(0, "--heights keep", 25)]
    [InlineData(5711, "", 25)]
    [InlineData(32767, "", 25)]
    public void Z_is_a_level_where_the_label_or_the_user_says_so(int vertical, string options, double z)
    {
        Run(SmallCloud.Of([.. Mga94, 4096, vertical], 0.001, (334000, 6252000, 25, 0)), $"--to EPSG:7856 {options}")
            .Succeeded();
        SmallCloud.Point(Output, 0).Near(0.001, 334000.478, 6252001.415, z);

        // The output says what its Z is, so the way back needs no option.
        Tool.Run($"transform --to EPSG:28356 {Output} -o {_folder["back.las"]}").Succeeded();
        SmallCloud.Point(_folder["back.las"], 0).Near(0.0011, 334000, 6252000, 25);
    }

    [Fact]
    public void Heights_in_feet_over_positions_in_metres_stay_in_feet()
    {
        Run(SmallCloud.Of([.. Mga94, 4099, 9002], 0.001, (334000, 6252000, 100, 0)), "--to EPSG:7856").Succeeded();
        Assert.Equal(100 - (0.095 / 0.3048), SmallCloud.Point(Output, 0)[2], 0.003);
        Assert.Contains("in ft", Tool.Run($"info {Output}").Output);
    }

    [Fact]
    public void Degrees_get_a_scale_that_keeps_a_millimetre()
    {
        Run(SmallCloud.Of(Mga94, 0.001, (333491.230, 6251909.206, 0, 0), (333491.231, 6251909.206, 0, 0)), "--to Gda94")
            .Succeeded();
        SmallCloud.Point(Output, 0).Near(3e-9, 151.2, -33.86, 0);
        Assert.Equal(0.001 / 92_536, SmallCloud.Point(Output, 1)[0] - SmallCloud.Point(Output, 0)[0], 1.1e-9);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(double.NaN)]
    [InlineData(9e6)]
    public void Bounds_that_lie_cause_no_overflow(double bound)
    {
        var cloud = SmallCloud.Of(Mga94, 0.0001, (334000, 6252000, 25, 0));
        for (var at = 179; at < SmallCloud.HeaderSize; at += 8)
        {
            BitConverter.TryWriteBytes(cloud.AsSpan(at), bound);
        }

        Run(cloud, "--to EPSG:7856").Succeeded().Says("1 point converted");
        SmallCloud.Point(Output, 0).Near(0.001, 334000.478, 6252001.415, 24.905);
    }

    [Fact]
    public void A_cloud_too_wide_for_its_precision_says_so()
    {
        Run(SmallCloud.Of(Mga94, 0.001, (333491.230, 6251909.206, 0, 0), (333491.230, 7251909.206, 0, 0)), "--to Gda94")
            .Says("warning: the cloud is too wide");
        SmallCloud.Point(Output, 0).Near(1e-8, 151.2, -33.86, 0);
    }

    // 261872018 is 1 January 2020, when ITRF2014 and GDA2020 agree. Ten years on they are 0.57 m apart in Sydney.
    [Fact]
    public void GPS_time_is_each_points_epoch_in_a_frame_that_moves()
    {
        var cloud = SmallCloud.Of(
            [1024, 2, 2048, 9000],
            1e-9,
            (151.2, -33.86, 0, 261_872_018),
            (151.2, -33.86, 0, 261_872_018 + (10 * 31_557_600))
        );
        Run(cloud, "--to EPSG:7856").Succeeded().Says("GPS time");
        var (first, second) = (SmallCloud.Point(Output, 0), SmallCloud.Point(Output, 1));
        first[..2].Near(0.001, 333491.2299, 6251909.2062);
        Assert.Equal(0.574, double.Hypot(second[0] - first[0], second[1] - first[1]), 0.002);

        Run(cloud, "--to EPSG:7856 --epoch 2020").Succeeded().SaysNothingOf("GPS time");
        SmallCloud.Point(Output, 1)[..2].Near(0.001, 333491.2299, 6251909.2062);
    }

    [Fact]
    public void A_point_that_fails_stops_the_whole_cloud() =>
        AssertNothingLost(
            Run(
                SmallCloud.Of([1024, 2, 2048, 4283], 1e-7, (151.2, -33.86, 0, 0), (151.2, -133.86, 0, 0)),
                "--to EPSG:7856"
            ),
            "point 2"
        );

    [Theory]
    [InlineData(107, 3, "counts 3 points, and it has 2")]
    [InlineData(107, 0, "counts 0 points, and it has 2")]
    [InlineData(107, -1, "and it has 2")]
    [InlineData(100, -1, "runs into its points")]
    [InlineData(96, -1, "cannot start at byte")]
    [InlineData(104, 55, "no point format 55")]
    [InlineData(0, 0, "does not start with LASF")]
    public void Counts_that_lie_are_refused(int place, int value, string cause)
    {
        var cloud = SmallCloud.Of(Mga94, 0.001, (334000, 6252000, 25, 0), (334001, 6252001, 26, 0));
        BitConverter.TryWriteBytes(cloud.AsSpan(place), value);
        AssertNothingLost(Run(cloud, "--to EPSG:7856"), cause);
    }

    [SkippableTheory]
    [InlineData("las")]
    [InlineData("laz")]
    public void Damage_gives_a_result_or_an_error_and_no_crash(string extension)
    {
        if (extension == "laz")
        {
            Laspy.NeedLaszip();
        }

        var points = Enumerable.Range(0, 40).Select(i => (334000.0 + i, 6252000.0 - i, 25.0, 1e8 + i));
        var seed = _folder.Write("seed.las", SmallCloud.Of([.. Mga94, 3076, 9001, 4096, 5711], 0.001, [.. points]));
        var input = _folder[$"in.{extension}"];
        Tool.Run($"transform --to EPSG:28356 {seed} -o {input}").Succeeded();
        var whole = File.ReadAllBytes(input);
        var random = new Random(25);
        for (var trial = 0; trial < 600; trial++)
        {
            var isCut = trial % 6 == 0;
            var damaged = isCut ? whole[..random.Next(whole.Length - 20)] : [.. whole];
            random.NextBytes(
                isCut ? [] : damaged.AsSpan(random.Next(90, Math.Min(whole.Length - 4, 480)), 1 + (trial % 4))
            );
            File.WriteAllBytes(input, damaged);
            File.WriteAllText(Output, Precious);
            var status = Tool.Run($"transform --to EPSG:7856 {input} -o {Output}").Status;
            Assert.Equal(status == 2, File.ReadAllText(Output) == Precious);
            Assert.True(status == 2 || !isCut);
        }
    }

    [Fact]
    public void Without_LASzip_the_error_says_how_to_get_it()
    {
        var input = _folder.Write("in.las", SmallCloud.Of(Mga94, 0.001, (334000, 6252000, 25, 0)));
        using var process = Shell.Start(
            _folder.Path,
            "dotnet",
            new Dictionary<string, string> { ["DATUMSMITH_LASZIP"] = "none" },
            Tool.Dll,
            "transform",
            "--to",
            "EPSG:7856",
            input,
            "-o",
            "out.laz"
        );
        Assert.Contains("conda install -c conda-forge laszip", process.StandardError.ReadToEnd());
        Assert.Equal([input], Directory.GetFiles(_folder.Path));
    }

    [Fact]
    public void A_cloud_becomes_a_table()
    {
        var input = _folder.Write("in.las", SmallCloud.Of(Mga94, 0.001, (334000, 6252000, 25, 7)));
        Tool.Run($"transform --to EPSG:7856 {input} -o {_folder["out.csv"]}").Succeeded().Says("only 'intensity'");
        Assert.Matches(@"^0,0,7,334000\.47\d+,6252001\.41\d+,24\.90", File.ReadAllLines(_folder["out.csv"])[1]);
    }

    private Outcome Run(byte[] cloud, string options)
    {
        File.WriteAllText(Output, Precious);
        return Tool.Run($"transform {options} {_folder.Write("in.las", cloud)} -o {Output}");
    }

    private void AssertNothingLost(Outcome outcome, string words)
    {
        outcome.Refused("in.las", words);
        Assert.Equal(Precious, File.ReadAllText(Output));
    }
}
