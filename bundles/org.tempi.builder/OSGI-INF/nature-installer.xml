<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.tempi.builder.natureInstaller" immediate="true">
  <implementation class="org.tempi.builder.NatureInstaller"/>
  <reference name="workspace" interface="org.eclipse.core.resources.IWorkspace" bind="bind"/>
</scr:component>
