using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>The views that show resonances.</summary>
internal static class SweepViews
{
    private const int StackedSpectra = 30,
        TurnsPerSpectrum = 12;

    /// <summary>The 1x against speed, as a Bode plot or a polar one.</summary>
    public static View Response(Sweep sweep, string unit, bool asPolar)
    {
        List<Resonance> found = CriticalSpeeds.Of(sweep);
        List<SweepPoint[]> legs = sweep.Legs();
        (double, Phrase)[] marks = [.. found.Select(each => (each.Rpm, Label(each.Rpm, each)))];
        IEnumerable<Chart> Charts(string name, int channel)
        {
            Curve[] Curves(Func<SweepPoint, Reading, (double, double)> place, bool clearOnly = false) =>
                [
                    .. legs.Select(leg => new Curve(
                        legs.Count == 1 ? ""
                            : leg[^1].Rpm > leg[0].Rpm ? Say($"run-up")
                            : Say($"coast-down"),
                        [
                            .. leg.Where(point => !clearOnly || !SignalWarnings.IsWeak(point.Channels[channel]))
                                .Select(point => place(point, point.Channels[channel].First)),
                        ]
                    )),
                ];
            Reading Nearest(Resonance resonance) =>
                legs.MaxBy(leg => leg.Length)!
                    .MinBy(point => Math.Abs(point.Rpm - resonance.Rpm))!
                    .Channels[channel]
                    .First;

            return asPolar
                ?
                [
                    new(
                        Say($"1x of {name}"),
                        Say($"lag in degrees"),
                        Say($"{unit} peak"),
                        Curves((_, first) => (first.Phase!.Value, first.Amplitude))
                    )
                    {
                        Kind = ChartKind.Polar,
                        Dots =
                        [
                            .. found.Select(each =>
                                (Nearest(each).Phase!.Value, Nearest(each).Amplitude, Say($"{each.Rpm:0} rpm"))
                            ),
                        ],
                    },
                ]
                :
                [
                    new(
                        Say($"1x of {name}"),
                        "rpm",
                        Say($"{unit} peak"),
                        Curves((point, first) => (point.Rpm, first.Amplitude))
                    )
                    {
                        Marks = marks,
                    },
                    new(
                        Say($"Phase of {name}"),
                        "rpm",
                        Say($"lag in degrees"),
                        Curves((point, first) => (point.Rpm, first.Phase!.Value), clearOnly: true)
                    )
                    {
                        Marks = marks,
                        Kind = ChartKind.Phase,
                    },
                ];
        }

        return new View(
            [.. sweep.Names.SelectMany(Charts)],
            [
                Say(
                    $"{sweep.Points.Count} readings from {sweep.Points.Min(point => point.Rpm):0} to {sweep.Points.Max(point => point.Rpm):0} rpm."
                ),
                .. found
                    .Select(each =>
                        Say(
                            $"Critical speed at {each.Rpm:0} rpm, with {100 * each.DampingRatio:0.0} % of critical damping, clearest on {each.Channel}."
                        )
                    )
                    .DefaultIfEmpty(Say($"No critical speed shows in this range.")),
            ]
        )
        {
            Figures = { ["critical_speeds"] = ToJson(found) },
            Warnings = [.. sweep.Warnings, .. CriticalSpeeds.OfHaste(sweep, found)],
            Resonances = found,
        };
    }

    /// <summary>Short spectra at even steps of speed, along the leg that has the most readings.</summary>
    public static View Waterfall(Recording recording, Sweep sweep, ViewRequest request)
    {
        Recording[] stretches = [.. recording.Stretches()];
        SweepPoint[] leg = sweep.Legs().MaxBy(each => each.Length)!;
        double slowest = leg.Min(point => point.Rpm),
            fastest = leg.Max(point => point.Rpm),
            half = TurnsPerSpectrum * 30 / fastest;
        SweepPoint[] shown =
        [
            .. Enumerable
                .Range(0, StackedSpectra)
                .Select(i =>
                    leg.MinBy(point => Math.Abs(point.Rpm - double.Lerp(slowest, fastest, i / (StackedSpectra - 1.0))))!
                )
                .Distinct(),
        ];
        Conversion? conversion = request.Conversion;
        Curve At(SweepPoint point, int channel)
        {
            Recording stretch = stretches.First(each => each.Seconds[^1] >= point.Seconds);
            Recording even = stretch
                .Slice(stretch.FirstAtOrAfter(point.Seconds - half), stretch.FirstAtOrAfter(point.Seconds + half))
                .Evened();
            var lines = Spectrum.OfEven(
                even.Channels[channel].Values,
                even.Step,
                request.TopHertz ?? (4 * fastest / 60)
            );
            return new Curve(
                Say($"{point.Rpm:0} rpm"),
                [
                    .. lines
                        .Hertz.Zip(lines.Amplitudes)
                        .Where(line => conversion is null || line.First * half > 1)
                        .Select(line => (line.First, line.Second * (conversion?.At(line.First).Magnitude ?? 1))),
                ]
            )
            {
                Level = point.Rpm,
            };
        }

        View response = Response(sweep, request.ShownUnit, asPolar: false);
        return response with
        {
            Charts =
            [
                .. recording.Channels.Select(
                    (channel, i) =>
                        new Chart(
                            Say($"Waterfall of {channel.Name}"),
                            "Hz",
                            Say($"{request.ShownUnit} peak"),
                            [.. shown.Select(point => At(point, i))]
                        )
                        {
                            Kind = ChartKind.Stack,
                            Marks = [.. response.Resonances.Select(each => (each.Hertz, Say($"{each.Hertz:0}")))],
                        }
                ),
            ],
        };
    }

    public static View Bump(Recording recording, ViewRequest request)
    {
        var test = BumpTest.Of(recording);
        double top = request.TopHertz ?? (test.Resonances.Count > 0 ? 2 * test.Resonances[^1].Hertz : double.MaxValue);
        Resonance[] found = [.. test.Resonances.Where(each => each.Hertz <= top)];
        return new View(
            [
                .. recording.Channels.Zip(test.Spectra, (channel, spectrum) =>
                    new Chart(
                        Say($"Ringing of {channel.Name}"),
                        "Hz",
                        $"{request.Unit}/Hz",
                        [new("", [.. spectrum.Hertz.Zip(spectrum.Amplitudes).Where(line => line.First <= top)])]
                    )
                    {
                        Marks = [.. found.Select(each => (each.Hertz, Label(each.Hertz, each)))],
                    }
                ),
            ],
            [
                .. found
                    .Select(each =>
                        Say(
                            $"Natural frequency at {Figure(each.Hertz, "Hz")} ({each.Rpm:0} rpm), with {100 * each.DampingRatio:0.0} % of critical damping, clearest on {each.Channel}."
                        )
                    )
                    .DefaultIfEmpty(Say($"No natural frequency stands out. Strike harder, or nearer the sensor.")),
            ]
        )
        {
            Figures = { ["natural_frequencies"] = ToJson(found) },
            Resonances = found,
        };
    }

    private static Phrase Label(double place, Resonance resonance) =>
        Say($"{Figure(place)}, ζ {100 * resonance.DampingRatio:0.0} %");

    private static JsonArray ToJson(IEnumerable<Resonance> found) =>
        new([
            .. found.Select(each => new JsonObject
            {
                ["rpm"] = each.Rpm,
                ["hz"] = each.Hertz,
                ["damping_ratio"] = each.DampingRatio,
                ["channel"] = each.Channel,
            }),
        ]);
}
