using System.Runtime.CompilerServices;
using Datumsmith.Interchange;

// The readers of WKT and PROJ strings are in the core package. Programs built against this one still find their error.
[assembly: TypeForwardedTo(typeof(InterchangeException))]
