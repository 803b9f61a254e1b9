global using System.Runtime.CompilerServices;
global using System.Runtime.InteropServices;
global using Datumsmith.Lanes;
global using static Datumsmith.Lanes.LaneMath;

[module: SkipLocalsInit]
