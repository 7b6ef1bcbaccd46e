# Made-up particulars, for --project. Leave out whatever does not apply.
laboratory: Example Soils Laboratory (made up)
client: Example County Highways
project: Made-up bypass, stage 2
job_number: J-0412
report_number: R-0412/1
paper: A4
signatories:
  - {role: Prepared by}
  - {role: Approved by}
