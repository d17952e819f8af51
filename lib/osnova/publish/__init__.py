"""Running templates with papermill and exporting the executed notebooks with nbconvert. It knows no subject."""
