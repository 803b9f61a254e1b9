using Datumsmith.Cli;

WarmUp.Start(args);
using var encoding = ConsoleEncoding.UseUtf8();
return App.Run(args, Terminal.OfProcess());
