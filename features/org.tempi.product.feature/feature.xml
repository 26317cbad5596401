<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tempi.product.feature" label="Tempi IDE start scripts" version="0.1.0.qualifier" provider-name="Tempi"/>
