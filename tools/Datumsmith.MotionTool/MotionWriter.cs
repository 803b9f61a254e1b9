namespace Datumsmith.MotionTool;

/// <summary>Computes the built-in model of motion, or cross-validates it. CONTRIBUTING.md says how to run it.</summary>
internal static class MotionWriter
{
    /// <param name="folder">Has stations.csv, poles.csv, plates.json and orogens.json.</param>
    public static string Model(string folder)
    {
        var plates = new Plates(folder);
        return ModelPacker.Pack(new(plates, Station.ReadAll(folder, plates)), isWanted: _ => true);
    }

    public static CrossValidation Validation(string folder)
    {
        var plates = new Plates(folder);
        return CrossValidation.Run(plates, Station.ReadAll(folder, plates));
    }

    private static int Main(string[] arguments)
    {
        switch (arguments)
        {
            case [var folder]:
                Console.WriteLine(Validation(folder));
                return 0;
            case [var folder, var model]:
                File.WriteAllText(model, Model(folder));
                return 0;
            default:
                Console.Error.WriteLine(
                    "Give the folder of the data and the model's file, or the folder alone to cross-validate."
                );
                return 2;
        }
    }
}
