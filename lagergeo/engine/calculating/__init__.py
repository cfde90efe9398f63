"""From a job to a design of dimensions, results and checks. No CAD kernel is loaded here."""
