using Datumsmith.Cli;

return App.Run(args, Terminal.OfProcess());
