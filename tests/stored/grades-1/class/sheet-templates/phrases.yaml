locale-code: pl
locale-name: Polski
points: "{number} {number|punkt|punkty|punktów|punktu}"
label-tasks: Zadania
outcome-right: poprawnie
