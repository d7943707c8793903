// `npm start` opens the showcase; with arguments, it is the `detent` command.
if (process.argv.length === 2) process.argv.push("demo");
await import("../dist/cli.js");
