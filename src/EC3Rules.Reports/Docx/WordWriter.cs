using EC3Rules.Reports.Sheets;

namespace EC3Rules.Reports.Docx;

internal static class WordWriter
{
    public static byte[] Write(Dossier dossier) => throw new NotImplementedException(dossier.Title);
}
