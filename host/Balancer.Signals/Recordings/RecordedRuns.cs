namespace Balancer.Signals;

/// <summary>The runs that one recording gives a job, and the resonances that it shows.</summary>
public sealed record RecordedRuns(IReadOnlyList<Run> Runs, IReadOnlyList<double> ResonanceRpm)
{
    /// <summary>A run at each of the job's speeds.</summary>
    public static RecordedRuns Of(Sweep sweep, Job job) =>
        new(
            MeasuredRun.Of(sweep, job, ChannelsFor(job, sweep.Names)),
            [.. CriticalSpeeds.Of(sweep).Select(each => each.Rpm)]
        );

    /// <summary>If the request has the recording's unit, its readings are converted to the job's.</summary>
    public static RecordedRuns Of(Recording recording, Job job, ViewRequest request, bool isSweep)
    {
        if (recording.Key is null && (job.HasPhase || isSweep || job.Rotor.ServiceRpm is null))
        {
            throw new BadInputException(
                Say($"Name the keyphasor's column. Only a job without phase, and with its service_rpm, can do without.")
            );
        }

        request = request with
        {
            As = request.Unit is null ? null : job.VibrationUnit?.Split(' ')[0],
            Rpm = recording.Key is null ? job.Rotor.ServiceRpm : null,
        };
        if (isSweep)
        {
            return Of(Views.Adjusted(SweepAnalysis.Analyse(recording, request.Edge), request), job);
        }

        recording = Views.Converted(recording, request);
        Measurement measured = request.Rpm is { } rpm
            ? RecordingAnalysis.AnalyseNear(recording, rpm)
            : RecordingAnalysis.Analyse(recording, request.Edge);
        return new(
            [MeasuredRun.Of(measured, job, ChannelsFor(job, [.. recording.Channels.Select(channel => channel.Name)]))],
            []
        );
    }

    /// <summary>With more channels than points, a guess could take the wrong ones.</summary>
    private static IReadOnlyList<string> ChannelsFor(Job job, IReadOnlyList<string> channels) =>
        MeasuredRun.NamesAmong(job, channels)
        ?? (
            channels.Count == job.Points.Count
                ? channels
                : throw new BadInputException(
                    Say($"The job needs {Listed(job.Points)}, but the channels are {Listed(channels)}.")
                )
        );
}
