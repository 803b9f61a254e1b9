using Datumsmith.Cli;

// Every command needs the catalog, which another core can build while this one reads the arguments.
new Thread(() => GC.KeepAlive(Datumsmith.Catalog.BuiltIn)) { IsBackground = true }.Start();

return App.Run(args, Terminal.OfProcess());
