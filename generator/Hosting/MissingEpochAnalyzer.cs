using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Datumsmith.Hosting;

/// <summary>
/// Warns of a call without an epoch on a time-dependent class's Route. A route's type cannot show that it needs one,
/// but the class that it was taken from does.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingEpochAnalyzer : DiagnosticAnalyzer
{
#pragma warning disable RS2008 // docs/diagnostics.md is the list of rules.
    private static readonly DiagnosticDescriptor Rule = new(
        "DS020",
        "The route needs an epoch",
        "{0} depends on time, so this call will throw. Pass an epoch, or use {0}.Route.At(epoch).",
        category: "Datumsmith",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
#pragma warning restore RS2008

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(Rule);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        var receiver = call.TargetMethod.IsExtensionMethod ? call.Arguments.FirstOrDefault()?.Value : call.Instance;
        if (
            receiver is not IPropertyReferenceOperation { Property: { Name: "Route", IsStatic: true } route }
            || !IsTimed(route)
        )
        {
            return;
        }

        var epochs = call.Arguments.Where(argument => argument.Parameter?.Name is "epoch" or "epochs").ToList();
        if (epochs.Count > 0 && epochs.TrueForAll(argument => argument.ArgumentKind == ArgumentKind.DefaultValue))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rule, call.Syntax.GetLocation(), route.ContainingType.Name));
        }
    }

    /// <summary>The generator marks such a class's Instance as obsolete.</summary>
    private static bool IsTimed(IPropertySymbol route) =>
        route.Type.ToDisplayString() == "Datumsmith.Route"
        && route
            .ContainingType.GetMembers("Instance")
            .SelectMany(member => member.GetAttributes())
            .Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
}
