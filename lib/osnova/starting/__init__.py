"""What gets an engineer started: a new project, its workbook, the editor's schema, and JupyterLab."""
