namespace Balancer.Web;

/// <summary>The kind of a note. In lower case, it is the note's class in plots.css.</summary>
internal enum Tone
{
    Plain,
    Good,
    Warning,
    Danger,
    Stop,
}
