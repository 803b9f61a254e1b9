using Microsoft.EntityFrameworkCore;

namespace FixService;

internal sealed class FixDatabase(DbContextOptions<FixDatabase> options) : DbContext(options)
{
    private const string Key = "Id";

    public DbSet<Fix> Fixes => Set<Fix>();

    public Task<List<Fix>> AllInOrder() =>
        Fixes.AsNoTracking().OrderBy(fix => EF.Property<int>(fix, Key)).ToListAsync();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var fixes = modelBuilder.Entity<Fix>();
        fixes.Property<int>(Key);
        fixes.ComplexProperty(fix => fix.Position);
    }
}
