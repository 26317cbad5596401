<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tempi.tpi" name="Tempi Model" base-type="org.eclipse.core.runtime.text" file-extensions="tpi"
        default-charset="UTF-8" priority="high" describer="org.tempi.builder.EncodingDescriber"/>
  </extension>
  <extension id="builder" name="Tempi Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.tempi.builder.TempiBuilder"/></builder>
  </extension>
  <extension id="nature" name="Tempi" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.tempi.builder.TempiNature"/></runtime>
    <builder id="org.tempi.builder.builder"/>
  </extension>
  <extension id="marker" name="Tempi" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension id="problem" name="Tempi Problem" point="org.eclipse.core.resources.markers">
    <super type="org.tempi.builder.marker"/>
    <persistent value="true"/>
  </extension>
  <extension id="verdict" name="Tempi Check" point="org.eclipse.core.resources.markers">
    <super type="org.tempi.builder.marker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.tempi.builder.Settings"/>
  </extension>
</plugin>
