using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Datumsmith.ApiTests;

public class DatabaseTests
{
    [Fact]
    public void Every_type_is_stored_queried_and_updated_as_a_complex_property()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using (var writer = new Marks(connection))
        {
            writer.Database.EnsureCreated();
            writer.AddRange(Mark.Example() with { Id = 1 }, new Mark { Id = 2 });
            writer.SaveChanges();
        }

        using (var editor = new Marks(connection))
        {
            var found = editor
                .Set<Mark>()
                .Single(mark => mark.Geographic.LatitudeDegrees < -19 && mark.OnGrid.Position.Easting > 4e5);
            Assert.Equal(Mark.Example() with { Id = 1 }, found);
            found.OnGrid = found.OnGrid with { Height = new(12.5) };
            editor.SaveChanges();
        }

        using var reader = new Marks(connection);
        Assert.Equal(
            new(Mark.Example().OnGrid.Position, new(12.5)),
            reader.Set<Mark>().Where(mark => mark.Id == 1).Select(mark => mark.OnGrid).Single()
        );
    }

    private sealed class Marks(SqliteConnection connection) : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
            optionsBuilder.UseSqlite(connection);

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            var marks = modelBuilder.Entity<Mark>();
            marks.ComplexProperty(mark => mark.Geographic);
            marks.ComplexProperty(mark => mark.Projected);
            marks.ComplexProperty(mark => mark.Geocentric);
            marks.ComplexProperty(mark => mark.Level);

            var onGlobe = marks.ComplexProperty(mark => mark.OnGlobe);
            onGlobe.ComplexProperty(point => point.Position);
            onGlobe.ComplexProperty(point => point.Height);

            var onGrid = marks.ComplexProperty(mark => mark.OnGrid);
            onGrid.ComplexProperty(point => point.Position);
            onGrid.ComplexProperty(point => point.Height);
        }
    }
}
