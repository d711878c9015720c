namespace TreeCalculus.Formats.Tables;

/// <summary>The digits of one number at a time, for forms that must see them before they write them.</summary>
internal sealed class CellText
{
    private byte[] buffer = [];

    /// <summary>Empty for a gap, and valid until the next call.</summary>
    public ReadOnlySpan<byte> Of(INumberRow row, int index)
    {
        if (buffer.Length < row.MostCharacters + INumberRow.Slack)
        {
            buffer = new byte[2 * (row.MostCharacters + INumberRow.Slack)];
        }

        return buffer.AsSpan(0, row.Write(index, buffer));
    }
}
