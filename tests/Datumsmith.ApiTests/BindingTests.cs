using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Datumsmith.ApiTests;

public class BindingTests
{
    [Theory]
    [InlineData("minimal")]
    [InlineData("controller")]
    public async Task Points_bind_from_a_route_and_a_query(string kind)
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddControllers().AddApplicationPart(typeof(EchoController).Assembly);
        await using var app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.MapControllers();
        app.MapGet(
            "/minimal/{point}",
            (Geographic<Gda94> point, Compound<Projected<Mga94Zone52>, Ahd> near) => $"{point:F2} | {near:F1}"
        );
        await app.StartAsync();
        using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };

        const string Expected = "-19.75 128.50 | 497854.5 7814281.0 12.0 m Ahd";
        Assert.Equal(Expected, await client.GetStringAsync($"/{kind}/-19.75,128.5?near=497854.5,7814281,12"));
        Assert.Equal(
            Expected,
            await client.GetStringAsync($"/{kind}/{Uri.EscapeDataString("19°45'S 128°30'E")}?near=497854.5+7814281+12")
        );
        foreach (
            var wrong in (string[])
                ["128.5,-19.75?near=1,2,3", "-19.75?near=1,2,3", "-19.75,128.5?near=1,2", "-19.75,128.5"]
        )
        {
            Assert.Equal(HttpStatusCode.BadRequest, (await client.GetAsync($"/{kind}/{wrong}")).StatusCode);
        }
    }
}

[ApiController]
public class EchoController : ControllerBase
{
    // MVC gives any struct that is left out its default value, unless it is told otherwise.
    [HttpGet("/controller/{point}")]
    public IActionResult Get(
        Geographic<Gda94> point,
        [Microsoft.AspNetCore.Mvc.ModelBinding.BindRequired] Compound<Projected<Mga94Zone52>, Ahd> near
    ) => Content($"{point:F2} | {near:F1}");
}
