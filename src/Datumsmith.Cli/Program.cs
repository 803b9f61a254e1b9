using Datumsmith.Cli;

WarmUp.Start(args);
return App.Run(args, Terminal.OfProcess());
