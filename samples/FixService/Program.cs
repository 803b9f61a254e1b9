using Datumsmith;
using Datumsmith.Surfaces;
using FixService;
using Microsoft.EntityFrameworkCore;
using NetTopologySuite.IO.Converters;

var builder = WebApplication.CreateBuilder(args);
var file = builder.Configuration["database"] ?? "fixes.db";
builder.Services.AddDbContext<FixDatabase>(options => options.UseSqlite($"Data Source={file}"));
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.Converters.Add(new GeoJsonConverterFactory()));

// Without this, a request that cannot be read gets a 400 that does not say why.
builder.Services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);

var app = builder.Build();
using (var scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<FixDatabase>().Database.EnsureCreated();
}

app.Use(ExplainRefusals);
app.MapPost("/fixes", Add);
app.MapGet(
    "/fixes",
    async (FixDatabase database) =>
        Results.Json(GeoJson.Of(await database.AllInOrder()), contentType: "application/geo+json")
);
app.MapGet(
    "/fixes/{grid}",
    async (string grid, FixDatabase database) => GridListing.Of(await database.AllInOrder(), grid)
);
app.Run();

static async Task<IResult> Add(Fix fix, FixDatabase database)
{
    if (fix.Problem() is { } problem)
    {
        return Refuse(problem);
    }

    database.Fixes.Add(fix);
    await database.SaveChangesAsync();
    return Results.Created("/fixes", fix);
}

static async Task ExplainRefusals(HttpContext context, RequestDelegate next)
{
    try
    {
        await next(context);
    }
    catch (Exception error) when (error is BadHttpRequestException or RouteException or SurfaceException)
    {
        await Refuse(error.GetBaseException().Message).ExecuteAsync(context);
    }
}

static IResult Refuse(string cause) => Results.Problem(cause, statusCode: StatusCodes.Status400BadRequest);
