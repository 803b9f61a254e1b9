using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Datumsmith.Hosting;

/// <summary>
/// Each project with definitions has a ProjectCatalog. Where one sees another's internals, the compiler warns that it takes
/// the project's own, which is the one that is meant.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OwnCatalogSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Rule = new(
        "DSS001",
        suppressedDiagnosticId: "CS0436",
        "ProjectCatalog is always the project's own."
    );

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => ImmutableArray.Create(Rule);

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            var message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
            if (message.Contains("'ProjectCatalog'") || message.Contains("'Datumsmith.ProjectCatalog'"))
            {
                context.ReportSuppression(Suppression.Create(Rule, diagnostic));
            }
        }
    }
}
