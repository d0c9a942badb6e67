using ForwardCapacity.Cli;

Warmup.Start(args);
return CommandLine.Run(args, Terminal.OfProcess());
