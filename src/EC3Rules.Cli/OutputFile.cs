using EC3Rules.Diagnostics;

namespace EC3Rules.Cli;

/// <summary>Writes a file whole or not at all, so that a failed run leaves the old one untouched.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text) => Write(path, System.Text.Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        var draft = $"{path}.{Path.GetRandomFileName()}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw new BadInputException(Location.Named(path), $"the file cannot be written ({problem.Message.Replace(draft, path)}); close it if it is open, or choose another place");
        }
    }
}
