using System.Text;
using System.Text.Unicode;

namespace Balancer.Files;

/// <summary>The one place where users' files are opened and decoded.</summary>
internal static class TextFile
{
    private const int SniffedBytes = 64 * 1024;
    private const int WesternWindows = 1252;

    /// <summary>Runs something that reads a file, and turns a failure of the file system into a plain message.</summary>
    public static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return Directory.Exists(path)
                ? throw new BadInputException(Say($"{path} is a folder. Name a file."))
                : read();
        }
        catch (Exception problem)
            when (problem is FileNotFoundException or DirectoryNotFoundException || path.Length == 0)
        {
            throw new BadInputException(Say($"{path}: there is no such file. Check its name and folder."));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new BadInputException(Say($"{path} cannot be read: {problem.Message}"));
        }
    }

    /// <summary>Lets a spreadsheet keep the file open meanwhile.</summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static byte[] ReadBytes(string path, int mostBytes) => Reading(path, () =>
        {
            // A pipe has no length to ask for, so count while reading.
            using FileStream stream = Open(path);
            using var contents = new MemoryStream();
            byte[] block = new byte[SniffedBytes];
            for (int count; (count = stream.Read(block)) > 0; )
            {
                contents.Write(block, 0, count);
                if (contents.Length > mostBytes)
                {
                    throw new BadInputException(
                        Say(
                            $"{path} is larger than {mostBytes >> 10} kB, which is the limit for such a file. Is it the right one?"
                        )
                    );
                }
            }

            return contents.ToArray();
        });

    public static StreamReader OpenText(string path)
    {
        FileStream stream = Open(path);
        try
        {
            byte[] start = new byte[SniffedBytes];
            int count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            stream.Position = 0;

            // The sample may end inside a character, so judge whole lines only.
            int whole = count < start.Length ? count : Math.Max(0, Array.LastIndexOf(start, (byte)'\n'));
            return new StreamReader(
                stream,
                EncodingOf(start.AsSpan(0, whole)),
                detectEncodingFromByteOrderMarks: true,
                SniffedBytes
            );
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            EncodingOf(bytes),
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd();
    }

    /// <summary>For a file with no byte-order mark: UTF-16 shows in its zeros, and what is not UTF-8 is Notepad's "ANSI".</summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes)
    {
        int evenZeros = 0,
            oddZeros = 0,
            pairs = Math.Min(bytes.Length / 2, 512);
        for (int pair = 0; pair < pairs; pair++)
        {
            evenZeros += bytes[2 * pair] == 0 ? 1 : 0;
            oddZeros += bytes[(2 * pair) + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(evenZeros - oddZeros) > pairs / 3)
        {
            return oddZeros > evenZeros ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(WesternWindows)!;
    }
}
