namespace Balancer.Signals;

/// <summary>How to look at a recording.</summary>
/// <param name="Name">One of <see cref="Views.Names"/>.</param>
public sealed record ViewRequest(string Name)
{
    public KeyEdge Edge { get; init; }

    /// <summary>What the recording's numbers are in, if that is known.</summary>
    public string? Unit { get; init; }

    /// <summary>The unit to convert them to.</summary>
    public string? As { get; init; }

    /// <summary>The speed of a recording that has no key.</summary>
    public double? Rpm { get; init; }

    public double? SlowRollRpm { get; init; }

    public double? TopHertz { get; init; }

    /// <summary>What the two probes of a centreline read at rest.</summary>
    public (double X, double Y)? Rest { get; init; }

    /// <summary>True for the views of a run-up or coast-down, which follow the vibration through its speeds.</summary>
    public bool IsSweep => Name is "bode" or "polar" or "waterfall";

    public string ShownUnit => As ?? Unit ?? "";

    public Conversion? Conversion =>
        As is null
            ? null
            : Conversion.Between(
                Unit ?? throw new BadInputException(Say($"To convert a recording, say which unit it is in.")),
                As
            );
}

/// <summary>The analyst's views by name.</summary>
public static class Views
{
    public static readonly string[] Names =
    [
        "waveform",
        "revolution",
        "spectrum",
        "orders",
        "orbit",
        "centreline",
        "bode",
        "polar",
        "waterfall",
        "bump",
    ];

    /// <summary>A view at one speed takes the longest stretch between pauses.</summary>
    public static View Of(Recording recording, ViewRequest request) =>
        Named(
            request.Name is "centreline" or "bode" or "polar" or "waterfall"
                ? recording
                : recording.Stretches().MaxBy(stretch => stretch.Seconds.Length)!,
            request
        );

    private static View Named(Recording recording, ViewRequest request) =>
        request.Name switch
        {
            "waveform" => SteadyViews.Waveform(Converted(recording, request), request),
            "revolution" => SteadyViews.Revolution(Converted(Keyed(recording), request), request),
            "spectrum" => SteadyViews.Spectra(Converted(recording, request), request, inOrders: false),
            "orders" => SteadyViews.Spectra(
                Converted(request.Rpm is null ? Keyed(recording) : recording, request),
                request,
                inOrders: true
            ),
            "orbit" => ShaftViews.Orbit(Converted(Keyed(recording), request), request),
            "centreline" => ShaftViews.Centreline(SweepAnalysis.Analyse(Keyed(recording), request.Edge), request),
            "bode" or "polar" => Of(Adjusted(SweepAnalysis.Analyse(Keyed(recording), request.Edge), request), request),
            "waterfall" => SweepViews.Waterfall(
                recording,
                SweepAnalysis.Analyse(Keyed(recording), request.Edge),
                request
            ),
            "bump" => SweepViews.Bump(recording, request),
            _ => throw new BadInputException(
                Say($"There is no view {Quoted(request.Name)}. The views are {Listed(Names)}.")
            ),
        };

    public static View Of(Sweep sweep, ViewRequest request) =>
        SweepViews.Response(sweep, request.ShownUnit, asPolar: request.Name == "polar");

    /// <summary>With its slow roll off, and in the unit that is asked for.</summary>
    public static Sweep Adjusted(Sweep sweep, ViewRequest request)
    {
        sweep = request.Conversion is { } conversion ? sweep.Scaled(conversion.At) with { InG = false } : sweep;
        return request.SlowRollRpm is { } rpm ? sweep.WithoutSlowRoll(rpm) : sweep;
    }

    public static Recording Converted(Recording recording, ViewRequest request) =>
        request.Conversion?.Apply(recording, TurnsOf(recording, request)?.Rpm ?? request.Rpm) ?? recording;

    public static Turns? TurnsOf(Recording recording, ViewRequest request) =>
        recording.Key is { } key
            ? Turns.Choose(KeyPulses.Find(recording.Seconds, key.Values, request.Edge), key.Name)
            : null;

    private static Recording Keyed(Recording recording) =>
        recording.Key is not null
            ? recording
            : throw new BadInputException(Say($"This view needs a key. Name the keyphasor's column."));
}
