using System.Text.Json;
using OspfTe.Tools;

// Writes the files that the build derives from the code and from the cmdlet pages.
switch (args)
{
    case ["views", var output]:
        ViewWriter.Write(output);
        return 0;
    case ["help", var folder, var output]:
        MamlWriter.Write(HelpPage.ReadAll(folder)).Save(output);
        return 0;
    case ["pages", var folder]:
        Console.WriteLine(JsonSerializer.Serialize(HelpPage.ReadAll(folder)));
        return 0;
    case ["rules", var output]:
        File.WriteAllText(output, RulePage.Write());
        return 0;
    default:
        Console.Error.WriteLine("Usage: views FILE | help FOLDER FILE | pages FOLDER | rules FILE");
        return 2;
}
