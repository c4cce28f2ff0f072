<?xml version="1.0" encoding="UTF-8"?>
<!-- GeoServer loads a file of this name from every JAR in WEB-INF/lib. -->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="trigpointLog" class="org.trigpoint.geoserver.LogBridge" init-method="open" destroy-method="close"/>

  <bean id="trigpointGrids" class="org.trigpoint.geoserver.UserProjections" init-method="onReset" destroy-method="close"
        depends-on="trigpointLog">
    <constructor-arg value="#{resourceLoader.baseDirectory}"/>
  </bean>

  <bean id="trigpointLifecycleHandler" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.config.impl.GeoServerLifecycleHandler"/>
    <constructor-arg index="1" value="trigpointGrids"/>
  </bean>

  <bean id="trigpointStoredOrders" class="org.trigpoint.geoserver.order.StoredOrders"/>

  <bean id="trigpointHeightLayers" class="org.trigpoint.geoserver.heights.HeightCallbacks">
    <constructor-arg ref="trigpointStoredOrders"/>
  </bean>

  <bean id="trigpointHeightLifecycleHandler" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.config.impl.GeoServerLifecycleHandler"/>
    <constructor-arg index="1" value="trigpointHeightLayers"/>
  </bean>

  <bean id="trigpointDispatcherCallback" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.ows.DispatcherCallback"/>
    <constructor-arg index="1" value="trigpointHeightLayers"/>
  </bean>

  <bean id="trigpointGetFeatureCallback" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.wfs.GetFeatureCallback"/>
    <constructor-arg index="1" value="trigpointHeightLayers"/>
  </bean>

  <bean id="trigpointRetypeCallback" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.catalog.RetypeFeatureTypeCallback"/>
    <constructor-arg index="1" value="trigpointHeightLayers"/>
  </bean>

  <bean id="trigpointCatalogValidator" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.catalog.CatalogValidator"/>
    <constructor-arg index="1" value="trigpointHeightLayers"/>
  </bean>

  <bean id="trigpointWarnings" class="org.trigpoint.geoserver.SetupWarnings"/>

  <bean id="trigpointModule" class="org.trigpoint.geoserver.ModuleEntry">
    <constructor-arg ref="trigpointWarnings"/>
    <constructor-arg ref="trigpointGrids"/>
  </bean>

  <bean id="trigpointModuleStatus" class="org.trigpoint.geoserver.ExtensionPoint">
    <constructor-arg index="0" value="org.geoserver.platform.ModuleStatus"/>
    <constructor-arg index="1" value="trigpointModule"/>
  </bean>

  <bean id="trigpointController" class="org.trigpoint.geoserver.TrigpointController">
    <constructor-arg ref="trigpointWarnings"/>
  </bean>

  <bean id="trigpointReportController" class="org.trigpoint.geoserver.ReportController">
    <constructor-arg ref="trigpointGrids"/>
    <constructor-arg ref="trigpointStoredOrders"/>
  </bean>
</beans>
