namespace Datumsmith.Methods;

// Within one ellipsoid, the move onwards is a SmallMove, and the move back is its inverse as Iteration finds it. Two
// rounds settle that nearly everywhere. Each stage of a round is a loop over the run.
internal readonly partial struct Drift<TVelocities>
{
    private const int MostRounds = 4;

    public static bool HasShortPath => true;

    [MethodImpl(HotLoop)]
    public ulong TryShortPath<TDirection, T>(in Run run, in BlockEpochs epochs)
        where TDirection : struct
        where T : struct, ILane<T>
    {
        if (!_isOneEllipsoid)
        {
            return run.All;
        }

        Unsafe.SkipInit(out HalfwayScratch forSites);
        Unsafe.SkipInit(out Scratch forMoves);
        Unsafe.SkipInit(out Scratch forGuesses);
        Unsafe.SkipInit(out Scratch forProgress);
        ref var sites = ref forSites.First<T>();
        var moves = forMoves.Columns(run.Given.Length);
        var guesses = forGuesses.Columns(run.Given.Length);
        var progress = new Progress(forProgress.Columns(run.Given.Length));

        // A point that stays at its epoch needs no velocity, and the whole formula leaves it as it is.
        var open = Start<TDirection, T>(run.Given, epochs, guesses, progress);
        var refused = run.All & ~open;
        for (var round = 0; round < MostRounds && open != 0; round++)
        {
            refused |= _velocities.At<T>(guesses, open, moves);
            _small.FindSites(guesses, ref sites);
            FindMoves(guesses, progress, ref sites, moves);
            refused |= open & FindShifts(guesses, ref sites, moves);
            open = Advance<T>(run, moves, open & ~refused, guesses, progress);
        }

        return refused | open;
    }

    /// <summary>Returns the points that move.</summary>
    [MethodImpl(HotLoop)]
    private ulong Start<TDirection, T>(in Block points, in BlockEpochs epochs, in Block guesses, in Progress progress)
        where TDirection : struct
        where T : struct, ILane<T>
    {
        ulong moving = 0;
        for (nint index = 0; index < points.Length; index += T.Count)
        {
            var years = YearsFrom<TDirection, T>(epochs.Load<T>(index));
            guesses.StoreInColumns(index, points.LoadFromColumns<T>(index));
            T.Store(years, ref progress.Years(index));
            T.Store(0, ref progress.LastChange(index));
            moving |= (ulong)T.Outside(years, 0) << (int)index;
        }

        return moving;
    }

    /// <summary>Replaces the ground's velocities with the moves east, north and up, in the points' frame.</summary>
    [MethodImpl(HotLoop)]
    private void FindMoves<T>(in Block places, in Progress progress, ref Halfway<T> site, in Block moves)
        where T : struct, ILane<T>
    {
        for (nint index = 0; index < moves.Length; index += T.Count, site = ref Unsafe.Add(ref site, 1))
        {
            var axes = SmallMove.AxesOf(site);
            var (x, y, z) = _small.Position(site, T.Load(ref Unsafe.Add(ref places.Third, index)));
            var frame = _rates.At(x, y, z);
            var ground = moves.LoadFromColumns<T>(index);
            var (east, north, up) = TVelocities.AreLocal
                ? Sum(axes.ToLocal(frame), ground)
                : axes.ToLocal(Sum(frame, ground));
            var years = T.Abs(T.Load(ref progress.Years(index)));
            moves.StoreInColumns<T>(index, new(east * years, north * years, up * years));
        }
    }

    /// <summary>Replaces the moves with shifts. Returns the points whose moves are not small.</summary>
    [MethodImpl(HotLoop)]
    private ulong FindShifts<T>(in Block places, ref Halfway<T> site, in Block moves)
        where T : struct, ILane<T>
    {
        ulong refused = 0;
        for (nint index = 0; index < moves.Length; index += T.Count, site = ref Unsafe.Add(ref site, 1))
        {
            var tooFar = _small.Shift(
                places.LoadFromColumns<T>(index),
                site,
                moves.LoadFromColumns<T>(index),
                out var shift
            );
            moves.StoreInColumns(index, shift);
            refused |= (ulong)tooFar << (int)index;
        }

        return refused;
    }

    /// <summary>Writes the next guess of each open point as its result, and returns those that are still open.</summary>
    [MethodImpl(HotLoop)]
    private static ulong Advance<T>(in Run run, in Block shifts, ulong open, in Block guesses, in Progress progress)
        where T : struct, ILane<T>
    {
        ulong unsettled = 0;
        for (var index = 0; index < shifts.Length; index += T.Count)
        {
            var years = T.Load(ref progress.Years(index));
            var (north, east, up) = shifts.LoadFromColumns<T>(index);
            var next = Sum(
                run.Given.LoadFromColumns<T>(index),
                new(T.FlipSign(north, years), T.FlipSign(east, years), T.FlipSign(up, years))
            );
            var guess = guesses.LoadFromColumns<T>(index);
            if (Run.LanesOf<T>(~open, index) is not 0 and var closed)
            {
                SetLanes(ref next, closed, guess);
            }

            var change = Iteration.Change(guess, next);
            var goingOn = GoingBack(years) & Iteration.Unsettled(T.Load(ref progress.LastChange(index)), change);
            unsettled |= (ulong)goingOn << index;
            T.Store(change, ref progress.LastChange(index));
            guesses.StoreInColumns(index, next);
            run.Points.Store<T>(index, new(next.First, WrapDegrees(next.Second), next.Third));
        }

        return open & unsettled;
    }

    /// <summary>Two more columns for the points of a run.</summary>
    private readonly ref struct Progress(Block columns)
    {
        private readonly Block _columns = columns;

        [MethodImpl(Inline)]
        public ref double Years(nint index) => ref Unsafe.Add(ref _columns.First, index);

        [MethodImpl(Inline)]
        public ref double LastChange(nint index) => ref Unsafe.Add(ref _columns.Second, index);
    }
}
