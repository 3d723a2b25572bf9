using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Balancer.Web;

/// <summary>How large a request may be. A form has room for the largest job that the manual allows.</summary>
internal static class RequestLimits
{
    public const int MostUploadMegabytes = 2;
    public const int MostRecordingMegabytes = 64;
    public const int MostUploadBytes = MostUploadMegabytes * BytesPerMegabyte;
    public const int MostRecordingBytes = MostRecordingMegabytes * BytesPerMegabyte;

    /// <summary>The preview of a step sends every weight's fields in its address.</summary>
    public const int LongestAddress = 128 << 10;

    /// <summary>A point has at most three fields, and so has a row for a weight. As many again are to spare.</summary>
    public const int MostFields = 2 * 3 * (JobRules.MostPoints + JobRules.MostWeightsInARun);

    private const int BytesPerMegabyte = 1 << 20;

    /// <summary>What a multipart form puts round its file.</summary>
    private const int EnvelopeBytes = 4096;

    /// <summary>Null if the request has no form.</summary>
    public static async Task<IFormCollection?> ReadForm(HttpRequest request)
    {
        var size = request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>();
        size.MaxRequestBodySize = (MostMegabytes(request) * BytesPerMegabyte) + EnvelopeBytes;
        if (!request.HasFormContentType)
        {
            return null;
        }

        return await request.ReadFormAsync(new FormOptions { ValueCountLimit = MostFields });
    }

    /// <summary>Why a request that broke a limit was refused.</summary>
    public static Phrase Refusal(HttpRequest request)
    {
        int megabytes = MostMegabytes(request);
        if (request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            return Say($"That was too large or damaged. An upload may be {megabytes} MB at most.");
        }

        return Say($"That form was too large or damaged. It may have {MostFields} fields and {megabytes} MB at most.");
    }

    private static int MostMegabytes(HttpRequest request)
    {
        bool isRecording = request.Path.Value!.EndsWith("/recordings", StringComparison.Ordinal);
        return isRecording ? MostRecordingMegabytes : MostUploadMegabytes;
    }
}
