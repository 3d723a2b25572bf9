namespace Balancer.Signals;

/// <summary>The analyst's views by name.</summary>
public static class Views
{
    public const string Waveform = "waveform";
    public const string Revolution = "revolution";
    public const string Spectrum = "spectrum";
    public const string Orders = "orders";
    public const string Orbit = "orbit";
    public const string Centreline = "centreline";
    public const string Bode = "bode";
    public const string Polar = "polar";
    public const string Waterfall = "waterfall";
    public const string Bump = "bump";

    public static readonly string[] Names =
    [
        Waveform,
        Revolution,
        Spectrum,
        Orders,
        Orbit,
        Centreline,
        Bode,
        Polar,
        Waterfall,
        Bump,
    ];

    /// <summary>A view at one speed takes the longest stretch between pauses.</summary>
    public static View Of(Recording recording, ViewRequest request)
    {
        if (NeedsKey(request) && recording.Key is null)
        {
            throw new BadInputException(Say($"This view needs a key. Name the keyphasor's column."));
        }

        if (request.SpansPauses)
        {
            return OfWhole(recording, request);
        }

        Recording longest = recording.Stretches().MaxBy(stretch => stretch.Seconds.Length)!;
        return OfStretch(new TrackedRecording(longest, request.Edge), request);
    }

    /// <summary>The 1x against speed.</summary>
    public static View Of(Sweep sweep, ViewRequest request) =>
        ResponseView.Of(sweep, request.ShownUnit, asPolar: request.Name == Polar);

    /// <summary>With its slow roll off, and in the unit that is asked for.</summary>
    public static Sweep Adjusted(Sweep sweep, ViewRequest request)
    {
        if (request.Conversion is { } conversion)
        {
            sweep = sweep.Scaled(conversion.At) with { InG = false };
        }

        return request.SlowRollRpm is { } rpm ? sweep.WithoutSlowRoll(rpm) : sweep;
    }

    /// <summary>In the unit that is asked for.</summary>
    public static Recording Converted(Recording recording, ViewRequest request) =>
        new TrackedRecording(recording, request.Edge).Converted(request).Recording;

    private static bool NeedsKey(ViewRequest request) =>
        request.Name switch
        {
            Revolution or Orbit or Centreline => true,
            Orders => request.Rpm is null,
            _ => request.IsSweep,
        };

    private static View OfWhole(Recording recording, ViewRequest request)
    {
        Sweep sweep = SweepAnalysis.Analyse(recording, request.Edge);
        return request.Name switch
        {
            Centreline => CentrelineView.Of(sweep, request),
            Waterfall => WaterfallView.Of(recording, sweep, request),
            _ => Of(Adjusted(sweep, request), request),
        };
    }

    private static View OfStretch(TrackedRecording stretch, ViewRequest request) =>
        request.Name switch
        {
            Waveform => WaveformView.Of(stretch.Converted(request), request.ShownUnit),
            Revolution => RevolutionView.Of(stretch.Converted(request), request.ShownUnit),
            Spectrum or Orders => SpectrumView.Of(stretch.Converted(request), request),
            Orbit => OrbitView.Of(stretch.Converted(request), request.ShownUnit),
            Bump => BumpView.Of(stretch.Recording, request),
            _ => throw new BadInputException(
                Say($"There is no view {Quoted(request.Name)}. The views are {Listed(Names)}.")
            ),
        };
}
