namespace Datumsmith;

/// <summary>The registers that a batch is computed in.</summary>
public enum LaneWidth
{
    /// <summary>One point at a time.</summary>
    Scalar = 64,

    /// <summary>Two doubles a register.</summary>
    Bits128 = 128,

    /// <summary>Four doubles a register.</summary>
    Bits256 = 256,

    /// <summary>Eight doubles a register.</summary>
    Bits512 = 512,
}
