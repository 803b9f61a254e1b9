namespace Datumsmith.Interchange;

/// <summary>A definition cannot be read, or cannot be written in the format asked for.</summary>
/// <param name="message">The cause, with the name of any method that is not supported.</param>
public sealed class InterchangeException(string message) : Exception(message);
