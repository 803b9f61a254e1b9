using System.Text;
using Datumsmith.Files.Values;

namespace Datumsmith.Tests.Formats;

/// <summary>The quick ways to read and print a number, against .NET's own.</summary>
public class NumberTextTests
{
    [Fact]
    public void A_cell_among_other_bytes_is_read_as_it_is_alone()
    {
        const string Signs = "0123456789012345678901234567890123456789..,- +e/:";
        var random = new Random(1);
        string Any(int length) => new(random.GetItems(Signs.AsSpan(), length));
        var numbers = 0;
        for (var i = 0; i < 300_000; i++)
        {
            var before = Any(random.Next(24));
            var cell = (i % 3 == 0 ? "-" : "") + Any(random.Next(19));
            var bytes = Encoding.ASCII.GetBytes(before + cell + Any(i % 2));
            var isPlain = NumberReader.TryPlain(bytes, before.Length, before.Length + cell.Length, '.', out var value);
            Assert.Equal(NumberReader.TryPlain(Encoding.ASCII.GetBytes(cell), '.', out _), isPlain);
            if (isPlain)
            {
                Assert.True(double.Parse(cell) == value, $"{cell} was read as {value}.");
                numbers++;
            }
        }

        Assert.InRange(numbers, 50_000, 250_000);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    [InlineData(9)]
    public void A_number_is_printed_with_its_decimals_at_every_size(int decimals)
    {
        var random = new Random(2);
        var output = new ByteBuffer();
        for (var i = 0; i < 100_000; i++)
        {
            // Powers of ten and their neighbours are where the count of digits changes.
            var limit = (long)Math.Pow(10, random.Next(15));
            var units = (i % 2 == 0 ? random.NextInt64(limit) : limit + random.Next(-1, 2)) * (i % 3 == 0 ? -1 : 1);
            var exact = units / (decimal)Math.Pow(10, decimals);

            output.Length = 0;
            output.AddRounded((double)exact, decimals, ',');
            Assert.Equal(exact.ToString($"F{decimals}").Replace('.', ','), Encoding.ASCII.GetString(output.Written));
        }
    }

    [Fact]
    public void A_number_that_rounds_to_zero_has_no_sign()
    {
        var output = new ByteBuffer();
        output.AddRounded(-0.00004, 4, '.');
        output.AddRounded(-4e-10, 9, '.');
        Assert.Equal("0.00000.000000000", Encoding.ASCII.GetString(output.Written));
    }
}
