---
name: own
columns:
  - text
  - weight
  - code
import_tables: [base]
...
北京	9	bei jing
晶岚	5%	jing lan
你好
