label-tasks: Úkoly
